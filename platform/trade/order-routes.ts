import { Body, Get, Inject, Patch, Post } from '@nestjs/common';
import {
  Action,
  Describe,
  Field,
  Id,
  nullable,
  Page,
  pageOf,
  Paging,
  Requires,
  type PageRequest,
} from '../http/index.js';
import { combine, readRoutes, VersionCheck } from '../records/index.js';
import { Deliveries } from './deliveries/deliveries.js';
import { Delivery, DeliveryRequest } from './deliveries/delivery-shapes.js';
import { InvoiceSummary, OrderInvoiceRequest } from './invoices/invoice-shapes.js';
import { OrderInvoices } from './invoices/order-invoices.js';
import { Drafts } from './orders/drafts.js';
import { Lifecycle } from './orders/lifecycle.js';
import { NewOrder, OrderChange, OrderPreview, OrderTerms } from './orders/order-shapes.js';
import { Remaining } from './parts/part-shapes.js';
import type { TradeSide } from './trade-side.js';

/** A controller's base class, with all the routes of one side's orders. */
export function orderRoutes({ orders, permissions, states }: TradeSide) {
  const { shape, entity } = orders;

  class DeliveredOrder extends combine(shape) {
    @Field(Delivery) delivery!: Delivery;
  }

  class ReturnedOrder extends DeliveredOrder {
    @Field(nullable(InvoiceSummary), 'Null if nothing of it had been invoiced.') creditNote!: InvoiceSummary | null;
  }

  class OrderRoutes extends readRoutes(orders, permissions) {
    @Inject(Drafts) readonly drafts!: Drafts;
    @Inject(Lifecycle) readonly lifecycle!: Lifecycle;
    @Inject(Deliveries) readonly deliveries!: Deliveries;
    @Inject(OrderInvoices) readonly invoices!: OrderInvoices;

    @Post()
    @Requires(`${permissions}.create`)
    @Describe('Draft an order', shape)
    create(@Body() order: NewOrder) {
      return this.drafts.create(order);
    }

    @Action('preview')
    @Requires(`${permissions}.create`)
    @Describe('Price and total an order, and store nothing', OrderPreview)
    preview(@Body() terms: OrderTerms) {
      return this.drafts.preview(terms);
    }

    @Patch(':id')
    @Requires(`${permissions}.update`)
    @Describe('Change an order', shape)
    update(@Id() id: string, @Body() change: OrderChange) {
      return this.drafts.update(id, change);
    }

    @Action(':id/quote')
    @Requires(`${permissions}.update`)
    @Describe('Mark a draft as a quote', shape)
    quote(@Id() id: string, @Body() check: VersionCheck) {
      return this.lifecycle.quote(id, check);
    }

    @Action(':id/confirm')
    @Requires(`${permissions}.confirm`)
    @Describe('Confirm an order', shape)
    confirm(@Id() id: string, @Body() check: VersionCheck) {
      return this.lifecycle.confirm(id, check);
    }

    @Action(`:id/${states.deliver}`)
    @Requires(`${permissions}.${states.deliver}`)
    @Describe('Deliver all or part of an order', DeliveredOrder)
    deliver(@Id() id: string, @Body() request: DeliveryRequest) {
      return this.deliveries.deliver(id, request);
    }

    @Post(`:id/${states.invoice}`)
    @Requires(`${permissions}.${states.invoice}`)
    @Describe('Invoice what is delivered, or the whole order if nothing is', InvoiceSummary)
    invoice(@Id() id: string, @Body() request: OrderInvoiceRequest) {
      return this.invoices.invoice(id, request);
    }

    @Action(':id/return')
    @Requires(`${permissions}.return`)
    @Describe('Return what was delivered, with a credit note', ReturnedOrder)
    takeBack(@Id() id: string, @Body() request: DeliveryRequest) {
      return this.deliveries.takeBack(id, request);
    }

    @Post(':id/credit')
    @Requires(`${permissions}.credit`)
    @Describe('Post a credit note, and move no stock', InvoiceSummary)
    credit(@Id() id: string, @Body() request: OrderInvoiceRequest) {
      return this.invoices.credit(id, request);
    }

    @Action(':id/close')
    @Requires(`${permissions}.cancel`)
    @Describe('Call off the rest of a partly delivered order', shape)
    close(@Id() id: string, @Body() check: VersionCheck) {
      return this.lifecycle.close(id, check);
    }

    @Action(':id/cancel')
    @Requires(`${permissions}.cancel`)
    @Describe('Cancel an order of which nothing is delivered or invoiced', shape)
    cancel(@Id() id: string, @Body() check: VersionCheck) {
      return this.lifecycle.cancel(id, check);
    }

    @Get(':id/remaining')
    @Requires(`${permissions}.read`)
    @Describe('Tell what is left to deliver, invoice, return and credit', Remaining)
    remaining(@Id() id: string) {
      return this.lifecycle.remaining(id);
    }

    @Get(':id/invoices')
    @Requires(`${permissions}.read`)
    @Describe("List an order's invoices or bills, and its credit notes", pageOf(InvoiceSummary))
    async listInvoices(@Id() id: string, @Paging() paging: PageRequest) {
      return Page.of(await this.invoices.of(id), paging);
    }
  }

  // OpenAPI takes its operation ids and the names of its schemas from the classes.
  Object.defineProperty(DeliveredOrder, 'name', { value: `Delivered${entity}` });
  Object.defineProperty(ReturnedOrder, 'name', { value: `Returned${entity}` });
  return Object.defineProperty(OrderRoutes, 'name', { value: `${entity}s` });
}
