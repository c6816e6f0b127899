import { Controller, Delete, Get, HttpCode, Param, Patch, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Choice, Flag, Str } from '../../kernel/fields/decorators';
import { EVENT_ROLES, ROLES } from '../../kernel/roles';
import type { EventRole, Role } from '../../kernel/roles';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, Summary } from '../http/input';
import type { Invitation, User } from '../storage/access-tables';
import { demand, Needs } from './access.guard';
import { Invitations } from './invitations';
import { Members } from './members';

class MemberPatch {
  @Choice(ROLES, { optional: true }) role?: Role;
  @Flag({ optional: true }) blocked?: boolean;
}

class NewInvitation {
  @Choice(ROLES) role!: Role;
  /** Whom it is meant for. */
  @Str({ key: 'invitee' }) label = '';
}

class NewEventInvitation {
  @Choice(EVENT_ROLES) role!: EventRole;
  @Str({ key: 'invitee' }) label = '';
}

class Grant {
  /** Left out, the grant is taken away. */
  @Choice(EVENT_ROLES, { optional: true }) role?: EventRole;
}

export interface MembersView {
  readonly members: readonly Pick<User, 'id' | 'name' | 'role' | 'grants' | 'blocked'>[];
  readonly invitations: readonly (Pick<Invitation, 'role' | 'eventId' | 'label' | 'expiresAt'> & {
    readonly id: string;
  })[];
}

export interface NewLink {
  /** On this server. Its secret follows the `#`, so that it reaches no log. */
  readonly path: string;
}

const linkWith = (secret: string): NewLink => ({ path: `/join#${secret}` });

@ApiTags('Access')
@Controller('api/v1')
export class MembersController {
  constructor(
    private readonly members: Members,
    private readonly invitations: Invitations,
  ) {}

  @Get('members')
  @Needs('administrator')
  @Summary("The organisation's accounts and open invitations.")
  list(@Who() { organisationId }: Caller): Promise<MembersView> {
    return this.view(organisationId);
  }

  @Patch('members/:userId')
  @Needs('administrator')
  @HttpCode(204)
  @Summary("Changes an account's role, or blocks it.")
  change(
    @Param('userId') userId: string,
    @JsonBody(MemberPatch) patch: MemberPatch,
    @Who() caller: Caller,
  ): Promise<void> {
    return this.members.change(caller, userId, patch);
  }

  @Post('members/:userId/link')
  @Needs('administrator')
  @Summary('Makes a link with which somebody chooses a new password.')
  async passwordLink(@Param('userId') id: string, @Who() caller: Caller): Promise<NewLink> {
    const { organisationId, role, id: userId } = await this.members.under(caller, id);
    return linkWith(
      await this.invitations.issue({ organisationId, role, userId, createdBy: caller.userId }),
    );
  }

  @Post('invitations')
  @Needs('administrator')
  @Summary('Makes a link with which somebody creates an account. It works once, for a week.')
  async invite(
    @JsonBody(NewInvitation) body: NewInvitation,
    @Who() { organisationId, userId, role }: Caller,
  ): Promise<NewLink> {
    demand(role, body.role);
    return linkWith(await this.invitations.issue({ ...body, organisationId, createdBy: userId }));
  }

  @Delete('invitations/:id')
  @Needs('administrator')
  @HttpCode(204)
  @Summary('Withdraws an invitation.')
  withdraw(@Param('id') id: string, @Who() { organisationId }: Caller): Promise<void> {
    return this.invitations.withdraw(organisationId, id);
  }

  @Get('events/:eventId/members')
  @Needs('director')
  @Summary(
    "The organisation's accounts with their grants for this event, and its open invitations.",
  )
  ofEvent(
    @Param('eventId') eventId: string,
    @Who() { organisationId }: Caller,
  ): Promise<MembersView> {
    return this.view(organisationId, eventId);
  }

  @Put('events/:eventId/members/:userId')
  @Needs('director')
  @HttpCode(204)
  @Summary('Grants somebody a role in this event, or takes the grant away.')
  grant(
    @Param('eventId') eventId: string,
    @Param('userId') userId: string,
    @JsonBody(Grant) { role }: Grant,
    @Who() caller: Caller,
  ): Promise<void> {
    return this.members.grant(caller, eventId, userId, role);
  }

  @Post('events/:eventId/invitations')
  @Needs('director')
  @Summary('Makes a link with which somebody creates an account for just this event.')
  async inviteToEvent(
    @Param('eventId') eventId: string,
    @JsonBody(NewEventInvitation) body: NewEventInvitation,
    @Who() { organisationId, userId }: Caller,
  ): Promise<NewLink> {
    return linkWith(
      await this.invitations.issue({ ...body, organisationId, eventId, createdBy: userId }),
    );
  }

  @Delete('events/:eventId/invitations/:id')
  @Needs('director')
  @HttpCode(204)
  @Summary("Withdraws one of the event's invitations.")
  withdrawFromEvent(
    @Param('eventId') eventId: string,
    @Param('id') id: string,
    @Who() { organisationId }: Caller,
  ): Promise<void> {
    return this.invitations.withdraw(organisationId, id, eventId);
  }

  private async view(organisationId: string, event?: string): Promise<MembersView> {
    const users = await this.members.of(organisationId);
    const invitations = await this.invitations.open(organisationId, event);
    return {
      members: users.map(({ id, name, role, grants, blocked }) => ({
        id,
        name,
        role,
        blocked,
        grants: event ? { [event]: grants[event] } : grants,
      })),
      invitations: invitations.map(({ hash: id, role, eventId, label, expiresAt }) => ({
        id,
        role,
        eventId,
        label,
        expiresAt,
      })),
    };
  }
}
